<list><item><entry/></item><item xmlns="http://www.loc.gov/METS/"/><entry xmlns="urn:other"/></list>
