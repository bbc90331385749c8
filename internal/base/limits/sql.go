package limits

const (
	// ScriptSeconds bounds the time that an SQL script runs.
	ScriptSeconds = 20
	// ScriptSecondsPerMiB is added to that for each MiB of the script.
	ScriptSecondsPerMiB = 5
	// ScriptMemory bounds what SQLite holds for a script: its tables, and what it sorts.
	ScriptMemory = 2 << 30
)
