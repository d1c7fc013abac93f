package load

import "fieldguide/internal/xsd"

func (l *loader) checkContent(p part, t *xsd.Type)                {}
func (l *loader) checkRestrictedContent(p part, t *xsd.Type)      {}
func (l *loader) checkNarrowerContent(p part, a, b *xsd.Particle) {}
