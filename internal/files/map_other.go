//go:build !unix

package files

import "os"

// mapFile maps nothing: on Windows, that would keep an editor from saving the file.
func mapFile(*os.File, int) (saved []byte, unmap func()) { return nil, nil }
