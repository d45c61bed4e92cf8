[playlist]
File1=a
Title1=b
File2=c
NumberOfEntries=2

