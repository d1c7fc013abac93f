<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><ListRecords>
  <record><header><identifier>oai:1</identifier></header><metadata/><about><item xmlns="urn:items"/></about></record>
  <record><header><identifier>oai:2</identifier></header></record>
  <record><header><identifier>oai:3</identifier></header><metadata><other xmlns="urn:other"/></metadata></record>
  <record><header status="deleted"/><metadata><item xmlns="urn:items"/><item/></metadata></record>
  <record><metadata><item xmlns="urn:items"/></metadata><header status="deleted"/></record>
  <record><metadata><item xmlns="urn:items"/></metadata><header><identifier>oai:4</identifier></header></record>
  <record><header><identifier>oai:5</identifier></header><metadata><item/></metadata></record>
</ListRecords></OAI-PMH>
