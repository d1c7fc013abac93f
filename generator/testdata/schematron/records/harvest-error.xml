<pages>
  <item xmlns="urn:items"/>
  <OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><error code="badResumptionToken">Too old</error></OAI-PMH>
</pages>
