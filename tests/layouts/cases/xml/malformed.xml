<list>
  <item>one</item>
  <item>two</itme>
</list>
