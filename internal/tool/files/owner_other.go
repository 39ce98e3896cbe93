//go:build !unix

package files

import (
	"io/fs"
	"os"
)

// canStandIn is false where a file's owner and links cannot be seen, so that the
// file itself is written and keeps them.
func canStandIn(*os.File, fs.FileInfo) bool { return false }
