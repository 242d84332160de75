package main

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// point is a measurement y at the parameter k.
type point struct{ k, y float64 }

// growthPerUnit is the b of the curve a·bᵏ that fits the points best, by least
// squares on the logarithms. It is NaN for fewer than two values of k.
func growthPerUnit(points []point) float64 {
	var mean, covariance, variance float64
	for _, p := range points {
		mean += p.k / float64(len(points))
	}
	for _, p := range points {
		covariance += (p.k - mean) * math.Log(p.y)
		variance += (p.k - mean) * (p.k - mean)
	}
	return math.Exp(covariance / variance)
}

// geometricMean is NaN for no values.
func geometricMean(values []float64) float64 {
	var sum float64
	for _, v := range values {
		sum += math.Log(v)
	}
	return math.Exp(sum / float64(len(values)))
}

// factor writes a ratio, and a dash for one that was not measured.
func factor(x float64) string {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return "–"
	}
	return fmt.Sprintf("%.2f×", x)
}

// parseTable reads tab-separated rows under a header, which must have the
// required columns. Cells that a row lacks at its end are empty.
func parseTable(text string, required ...string) ([]map[string]string, error) {
	lines := strings.Split(strings.ReplaceAll(text, "\r\n", "\n"), "\n")
	header := strings.Split(lines[0], "\t")
	for _, column := range required {
		if !slices.Contains(header, column) {
			return nil, fmt.Errorf("line 1: there is no column %q", column)
		}
	}
	var rows []map[string]string
	for i, line := range lines[1:] {
		cells := strings.Split(line, "\t")
		if len(cells) > len(header) {
			return nil, fmt.Errorf("line %d: there are %d cells under %d columns", i+2, len(cells), len(header))
		}
		if strings.TrimSpace(line) == "" {
			continue
		}
		row := map[string]string{}
		for j, cell := range cells {
			row[header[j]] = strings.TrimSpace(cell)
		}
		rows = append(rows, row)
	}
	return rows, nil
}

// peerTime is another solver's time. Its zero value is that of a solver that was not run.
type peerTime struct {
	seconds    float64
	unfinished bool // and stopped after that long
}

// parsePeer reads "0.25", ">10" or nothing.
func parsePeer(cell string) (t peerTime, err error) {
	if cell != "" {
		cell, t.unfinished = strings.CutPrefix(cell, ">")
		t.seconds, err = strconv.ParseFloat(cell, 64)
	}
	return t, err
}
