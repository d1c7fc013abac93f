<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><header status="deleted"/><header/></OAI-PMH>
