package main

import (
	"fmt"
	"runtime/debug"

	"rddplayground"
)

func printVersion() error {
	version, err := rddplayground.Version()
	if err != nil {
		return err
	}
	var settings []debug.BuildSetting
	if info, ok := debug.ReadBuildInfo(); ok {
		settings = info.Settings
	}
	return printText(fmt.Sprintf("rdd %s (commit %s)\n", version, describeCommit(settings)))
}

// describeCommit reads what Go records when it builds in a Git checkout.
func describeCommit(settings []debug.BuildSetting) string {
	commit, changes := "unknown", ""
	for _, setting := range settings {
		if setting.Key == "vcs.revision" {
			commit = fmt.Sprintf("%.12s", setting.Value)
		} else if setting.Key == "vcs.modified" && setting.Value == "true" {
			changes = ", with uncommitted changes"
		}
	}
	return commit + changes
}
