package constraint

// Omission is a rule that a translation into another language leaves out.
type Omission struct {
	Rule *Rule
	// Reason is a sentence.
	Reason string
}
