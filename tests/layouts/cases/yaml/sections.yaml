# Obst
- Äpfel
- Birnen

# Gemüse
- Lauch
- Kohl
