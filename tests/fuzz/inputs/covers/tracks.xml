<?xml version="1.0"?>
<!DOCTYPE a [<!ENTITY e "x">]><a><t n="1">&e;</t><t>b</t><!-- c --><t><![CDATA[d]]></t></a>

