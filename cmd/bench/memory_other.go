//go:build !linux && !darwin

package main

import "os"

// peak is not measured here.
func peak(*os.ProcessState) int64 { return 0 }

// capMemory leaves the cap to the command's own --memory.
func capMemory(int64) {}
