package view

// OrNull is nil for the empty string.
func OrNull(text string) *string {
	if text == "" {
		return nil
	}
	return new(text)
}

// Map converts each item of a list.
func Map[From, To any](list []From, convert func(From) To) []To {
	converted := make([]To, len(list))
	for i, item := range list {
		converted[i] = convert(item)
	}
	return converted
}
