<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><record><header status="deleted"/></record></OAI-PMH>
