<!DOCTYPE firms [
  <!ENTITY co "and Company">
  <!ENTITY two "<firm>Kemp</firm><firm>Lowe</firm>">
]>
<firms>
  <firm>Ash &co;</firm>
  <firm>Birch &#38; Son</firm>
  &two;
  <firm>Cedar</firm>
  <firm>Dale</firm>
</firms>
