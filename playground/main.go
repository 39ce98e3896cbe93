// Playground builds the playground, a folder of static files, and serves it to this machine.
// Run it from the top of a checkout:
//
//	go run ./playground
//
// It needs npm.
package main

import (
	"fmt"
	"net"
	"net/http"

	"github.com/alecthomas/kong"
)

type command struct {
	Out       string `default:"dist/playground" type:"path" help:"The folder for the files."`
	Port      int    `default:"8000" help:"The port on 127.0.0.1, or 0 for any free one."`
	BuildOnly bool   `help:"Do not serve the folder."`
}

func main() {
	ctx := kong.Parse(&command{})
	ctx.FatalIfErrorf(ctx.Run())
}

// Run builds the folder, and serves it until it is interrupted.
func (c *command) Run() error {
	if err := build(c.Out); err != nil || c.BuildOnly {
		return err
	}
	listener, err := net.Listen("tcp", fmt.Sprint("127.0.0.1:", c.Port))
	if err != nil {
		return fmt.Errorf("%w; choose another port with --port", err)
	}
	fmt.Printf("The playground is at http://%s/\n", listener.Addr())
	return http.Serve(listener, http.FileServer(http.Dir(c.Out)))
}
