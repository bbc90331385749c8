package engine

import (
	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf/dataset"
)

// unreadData keeps a verdict from resting on a part of a file. The description has no errors.
func unreadData(description *Description, data *dataset.Data) (list diag.List) {
	refuse := func(file *source.File, at source.Span, why, advice string) {
		if len(list) < limits.Errors {
			list = append(list, diag.New(diag.DroppedData, file, at, "there is no verdict, since "+why).Note(advice))
		}
	}
	for _, file := range data.Files {
		if at := file.Losses.Triple; !at.Empty() {
			refuse(file.File, at, "what is stated here could not be read", "Correct it. To check only the rest, convert the file to Turtle first.")
		}
		if len(file.Losses.Keys) == 0 {
			continue
		}
		reported := map[source.Span]bool{}
		for _, property := range description.Mentions.Properties {
			if at, lost := file.Losses.Keys[looseLocalName(property.IRI)]; lost && !reported[at] {
				reported[at] = true
				refuse(file.File, at, "this key was left out, and the description is about "+description.Names.IRI(property.IRI),
					`Define the key in the "@context". If it is meant to be left out, map it to null there.`)
			}
		}
	}
	return list
}
