<rezept>
  <zutaten><zutat menge="2">Eier</zutat><zutat menge="250 g">Mehl</zutat><zutat>Salz</zutat></zutaten>
  <zubereitung><schritt>Rühren</schritt><schritt>Backen</schritt></zubereitung>
</rezept>
