package engine

import (
	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
)

// Text decodes an input of at most limit bytes that is neither a description nor data, and gives its base.
func (in *Input) Text(limit int) (file *source.File, base string, fault *diag.Diagnostic) {
	file, fault = in.decode(limit)
	return file, in.base(), fault
}
