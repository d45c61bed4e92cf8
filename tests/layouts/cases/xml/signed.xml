<parts>
  <part>bolt</part><part>nut</part><part>washer</part>
  <ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo/></ds:Signature>
</parts>
