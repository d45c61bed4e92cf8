<class>
  <names><name>Ann</name><name>Bob</name><name>Cyd</name></names>
  <towns><town>Oslo</town><town>Lima</town><town>Pune</town></towns>
</class>
