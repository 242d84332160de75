package main

import (
	"io"

	"repsets/assets"
)

func runNotices(c *console, _ *flags, _ []string) error {
	_, err := io.WriteString(c.out, assets.Notices)
	return err
}
