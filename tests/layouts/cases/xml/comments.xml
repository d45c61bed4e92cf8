<guests>
  <!-- Ann comes late -->
  <guest>Ann</guest>
  <guest>Bob</guest> <!-- no nuts -->
  <!-- ask Cyd about the keys -->
  <guest>Cyd</guest>

  <!-- Neighbours -->
  <guest>Dee</guest>
  <guest>Eli</guest>
  <?page break?>
  <guest>Fay</guest>
  <guest>Gus</guest>
</guests>
