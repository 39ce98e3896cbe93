// Package huge asks the system to back the heap with huge pages.
//
// The first touch of each page of memory is a fault, and on a virtual machine the
// faults of a check take longer than the check. One huge page stands for 512 of
// them. Many Linux systems give huge pages only to a program that asks.
//
// The package imports nothing but syscall, so that it is initialised before the
// packages whose tables would touch the heap first.
package huge
