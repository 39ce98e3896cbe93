package files

import (
	"errors"
	"runtime/debug"
	"unsafe"

	"pascalc/diag"
	"pascalc/internal/config"
)

// smallestMapped is the size in bytes from which mapping a file is quicker than copying it.
const smallestMapped = 256 << 10

// ErrCutShort is the error for a file that another program shortens while it is borrowed.
var ErrCutShort = errors.New("the file was cut short while it was being read; try again")

// Borrow is [Loader.Load] for a caller that keeps no part of the text once use
// has returned. A large file is then mapped into memory, and not copied.
func (l Loader) Borrow(path string, use func(*diag.File, config.Settings)) error {
	lend := func(source *diag.File, settings config.Settings, err error) error {
		if err == nil {
			use(source, settings)
		}
		return err
	}
	if path == Stdin {
		return lend(l.Load(path))
	}
	file, size, err := open(path)
	if err != nil {
		return err
	}
	defer file.Close()
	if size >= smallestMapped {
		if saved, unmap := mapFile(file, size); saved != nil {
			defer unmap()
			return l.lendMapped(path, saved, use)
		}
	}
	return lend(l.read(path, file))
}

func (l Loader) lendMapped(path string, saved []byte, use func(*diag.File, config.Settings)) (err error) {
	settings, err := l.Settings.For(path)
	if err != nil {
		return err
	}
	// To touch a page that the file no longer has would otherwise end the process.
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	defer func() {
		fault := recover()
		if _, atAddress := fault.(interface{ Addr() uintptr }); atAddress {
			err = describe(path, ErrCutShort)
		} else if fault != nil {
			panic(fault)
		}
	}()
	source, err := diag.Decode(path, unsafe.String(&saved[0], len(saved)), settings.Encoding)
	if err != nil {
		return describe(path, err)
	}
	use(source, settings)
	return nil
}
