package check_test

import (
	"testing"

	"fieldguide/internal/xsd/check"
)

const features = `
<xs:complexType name="base"><xs:sequence><xs:element name="a" minOccurs="0"/></xs:sequence></xs:complexType>
<xs:complexType name="more"><xs:complexContent><xs:extension base="base">
  <xs:sequence><xs:element name="b"/></xs:sequence>
</xs:extension></xs:complexContent></xs:complexType>
<xs:complexType name="vague" abstract="true"/>
<xs:complexType name="exact"><xs:complexContent><xs:extension base="vague"/></xs:complexContent></xs:complexType>
<xs:element name="open" type="base" nillable="true"/>
<xs:element name="blocked" type="base" block="extension"/>
<xs:element name="vague" type="vague"/>
<xs:element name="head" type="xs:decimal" abstract="true"/>
<xs:element name="member" type="xs:int" substitutionGroup="head"/>
<xs:element name="heads"><xs:complexType><xs:sequence><xs:element ref="head"/></xs:sequence></xs:complexType></xs:element>
<xs:element name="one" type="xs:decimal" fixed="1.0" nillable="true"/>
<xs:element name="usual" type="xs:int" default="300"/>
<xs:element name="motto" fixed="x"/>
<xs:element name="either"><xs:simpleType><xs:union memberTypes="xs:int xs:date"/></xs:simpleType></xs:element>
<xs:element name="qname" type="xs:QName"/>
<xs:attribute name="n" type="xs:int"/>
<xs:element name="strict"><xs:complexType><xs:sequence><xs:any minOccurs="0"/></xs:sequence><xs:anyAttribute/></xs:complexType></xs:element>
<xs:element name="lax"/>
<xs:element name="skip"><xs:complexType>
  <xs:sequence><xs:any processContents="skip" namespace="##local"/></xs:sequence><xs:anyAttribute processContents="skip"/>
</xs:complexType></xs:element>`

func TestVerdicts(t *testing.T) {
	checker := check.New(mustLoad(t, "", features))
	for record, isValid := range map[string]bool{
		`<open xsi:type="more"><b/></open>`:       true,
		`<open xsi:type="more"/>`:                 false,
		`<open xsi:type="exact"/>`:                false,
		`<open xsi:type="p:more"><b/></open>`:     false,
		`<blocked xsi:type="more"><b/></blocked>`: false,
		`<vague/>`:                                        false,
		`<vague xsi:type="exact"/>`:                       true,
		`<vague xsi:type="exact"> </vague>`:               false,
		`<open xsi:type="more" xsi:nil="true"/>`:          true,
		`<open xsi:nil="true"> </open>`:                   false,
		`<open xsi:nil="yes"/>`:                           false,
		`<blocked xsi:nil="false"/>`:                      false,
		`<open xsi:other="1"/>`:                           false,
		`<heads><member>1</member></heads>`:               true,
		`<heads><member>1.5</member></heads>`:             false,
		`<heads><head>1</head></heads>`:                   false,
		`<head>1</head>`:                                  false,
		`<one>01</one>`:                                   true,
		`<one/>`:                                          true,
		`<one>2</one>`:                                    false,
		`<one xsi:nil="1"/>`:                              false,
		`<usual><!-- --></usual>`:                         true,
		`<usual> </usual>`:                                false,
		`<usual xsi:type="xs:byte"/>`:                     false,
		`<motto>x</motto>`:                                true,
		`<motto>y</motto>`:                                false,
		`<motto><a>x</a></motto>`:                         false,
		`<either xsi:type="xs:short">1</either>`:          true,
		`<either xsi:type="xs:string">1</either>`:         false,
		`<qname>xs:a</qname>`:                             true,
		`<qname>p:a</qname>`:                              false,
		`<strict n="1"><one/></strict>`:                   true,
		`<strict m="1"/>`:                                 false,
		`<strict><new/></strict>`:                         false,
		`<strict><new xsi:type="xs:int">1</new></strict>`: true,
		`<lax m="1">a<new><one/></new></lax>`:             true,
		`<lax><new><one>2</one></new></lax>`:              false,
		`<lax><new n="x"/></lax>`:                         false,
		`<skip n="x"><one>2</one></skip>`:                 true,
		`<skip><one xmlns="urn:x"/></skip>`:               false,
		`<new xsi:type="base"/>`:                          true,
		`<new/>`:                                          false,
	} {
		root := parse(t, `<w xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">`+record+`</w>`).ChildElement
		root.Parent = nil
		if faults := checker.Record(root); (len(faults) == 0) != isValid {
			t.Errorf("%s: want valid %v, got %q", record, isValid, said(faults))
		}
	}
}
