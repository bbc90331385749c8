package sqlite

import (
	"sync"

	"modernc.org/libc"
	lib "modernc.org/sqlite/lib"

	"rddplayground/internal/base/limits"
)

var (
	memoryLimit int64 = limits.ScriptMemory
	counting    sync.Once
)

// setMemoryLimit holds for all connections. It must come before the first, because the driver builds SQLite not to count.
func setMemoryLimit() {
	tls := libc.NewTLS()
	defer tls.Close()
	counting.Do(func() {
		arguments := libc.NewVaList(int32(1))
		defer libc.Xfree(tls, arguments)
		lib.Xsqlite3_config(tls, lib.SQLITE_CONFIG_MEMSTATUS, arguments)
	})
	lib.Xsqlite3_hard_heap_limit64(tls, memoryLimit)
	lib.Xsqlite3_soft_heap_limit64(tls, memoryLimit)
}
