package main

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"time"

	"github.com/goccy/go-json"
)

// A process's peak memory starts from that of its parent, and ours holds large
// inputs. So each run is started by a fresh copy of this program, the watcher.
const watchArgument = "watch-one-run"

// limits are the caps on one run.
type limits struct {
	time   time.Duration
	memory int64
}

const (
	megabyte = 1 << 20
	gigabyte = 1 << 30

	// grace is the time that the command gets to stop by itself.
	grace = 2 * time.Second
)

// process is what the watcher saw.
type process struct {
	Seconds  float64
	Peak     int64 // bytes, or 0 where the system does not tell
	Exit     int
	Killed   bool
	Out, Err string
}

// watch runs a command line under a watcher.
func watch(caps limits, line ...string) (p process, err error) {
	self, err := os.Executable()
	if err != nil {
		return p, err
	}
	watcher := exec.Command(self, append([]string{watchArgument, caps.time.String(), strconv.FormatInt(caps.memory, 10)}, line...)...)
	watcher.Stderr = os.Stderr
	report, err := watcher.Output()
	if err != nil {
		return p, err
	}
	err = json.Unmarshal(report, &p)
	return p, err
}

// watchMain takes the two caps and a command line, and prints a process as JSON.
func watchMain(args []string) int {
	p, err := runCapped(args)
	if err == nil {
		err = json.NewEncoder(os.Stdout).Encode(&p)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		return 1
	}
	return 0
}

func runCapped(args []string) (process, error) {
	if len(args) < 3 {
		return process{}, fmt.Errorf("usage: %s TIME BYTES COMMAND", watchArgument)
	}
	most, err := time.ParseDuration(args[0])
	if err != nil {
		return process{}, err
	}
	memory, err := strconv.ParseInt(args[1], 10, 64)
	if err != nil {
		return process{}, err
	}
	capMemory(memory + memory/2) // a backstop: the command keeps to --memory by itself
	ctx, cancel := context.WithTimeout(context.Background(), most+grace)
	defer cancel()
	var out, errs bytes.Buffer
	child := exec.CommandContext(ctx, args[2], args[3:]...)
	child.Stdout, child.Stderr = &out, &errs
	start := time.Now()
	if err := child.Run(); child.ProcessState == nil {
		return process{}, err
	}
	return process{
		Seconds: time.Since(start).Seconds(), Peak: peak(child.ProcessState), Exit: child.ProcessState.ExitCode(),
		Killed: ctx.Err() != nil, Out: out.String(), Err: errs.String(),
	}, nil
}
