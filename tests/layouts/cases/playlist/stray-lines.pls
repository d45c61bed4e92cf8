[playlist]

File1=rain.mp3
length=-1

File2=wind.mp3
length=-1

; out of order
File3=snow.mp3

File4=sun.mp3

File5=fog.mp3
Version=2
