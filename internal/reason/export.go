package reason

import (
	"rddplayground/internal/constraint"
	"rddplayground/internal/engine"
	"rddplayground/internal/translate/alchiq"
	"rddplayground/internal/translate/tptp"
)

// OWL is the translation to ALCHIQ as an ontology, and the rules that fall outside it.
func OWL(description *engine.Description) (string, []constraint.Omission) {
	translation := alchiq.Translate(description.Rules)
	return translation.OWL(classesOf(description), description.Prefixes()), translation.Outside
}

// TPTP is the rules for a first-order prover, and those that are left out.
func TPTP(description *engine.Description) (string, []constraint.Omission) {
	return tptp.Write(description.Rules, classesOf(description), description.Names)
}
