package lsp

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
	"strings"
)

// readFrames sends the body of each message until the input ends.
//
// The jsonrpc2 package has a reader too, but after a wrong header it never finds
// the start of a message again. This one looks for the next Content-Length.
func readFrames(in io.Reader, frames chan<- []byte) {
	defer close(frames)
	const header = "content-length:"
	reader, length := bufio.NewReader(in), int64(-1)
	for {
		line, err := reader.ReadString('\n')
		if err != nil {
			return
		}
		if at := strings.LastIndex(strings.ToLower(line), header); at >= 0 {
			if length, err = strconv.ParseInt(strings.TrimSpace(strings.ToLower(line)[at+len(header):]), 10, 31); err != nil {
				length = -1
			}
		} else if strings.TrimSpace(line) == "" && length >= 0 {
			body, err := io.ReadAll(io.LimitReader(reader, length))
			if err != nil || int64(len(body)) < length {
				return
			}
			frames <- body
			length = -1
		}
	}
}

func writeFrame(out io.Writer, body []byte) error {
	_, err := fmt.Fprintf(out, "Content-Length: %d\r\n\r\n%s", len(body), body)
	return err
}
