[playlist]
NumberOfEntries=3
File1=rain.mp3
File2=wind.mp3
File3=snow.mp3
Title1=Rain
Title3=Snow
Version=2
