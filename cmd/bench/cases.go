package main

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"repsets/core/graph"
)

// publicCase is a row of cases.tsv, and its run.
type publicCase struct {
	instance
	suite           string
	width           int
	peer, rankBased peerTime
	run             run
}

func parseCases(text string) ([]publicCase, error) {
	rows, err := parseTable(text, "suite", "problem", "file", "flags", "value", "width", "peer_s", "rank_based_peer_s")
	if err != nil {
		return nil, err
	}
	all := make([]publicCase, len(rows))
	for i, row := range rows {
		name := strings.TrimSpace(row["file"] + " " + row["flags"])
		value, _, errValue := graph.ParseWeight(row["value"])
		width, errWidth := strconv.Atoi(cmp.Or(row["width"], "0"))
		peer, errPeer := parsePeer(row["peer_s"])
		rankBased, errRankBased := parsePeer(row["rank_based_peer_s"])
		if err := cmp.Or(errValue, errWidth, errPeer, errRankBased); err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		all[i] = publicCase{
			instance: instance{name: name, problem: row["problem"], file: row["file"], flags: strings.Fields(row["flags"]), want: value.String()},
			suite:    row["suite"], width: width, peer: peer, rankBased: rankBased,
		}
	}
	return all, nil
}

const pace = "pace2018"

// narrow reports whether the row is one that the treewidth program must manage.
func (c publicCase) narrow() bool {
	return slices.Contains([]string{"steinlib", "fhcp", "pace2016"}, c.suite) || c.suite == pace && c.width <= 8
}

// cases solves every row of cases.tsv by auto.
func cases(b *bench) {
	text, err := os.ReadFile(filepath.Join(b.data, "cases.tsv"))
	all, errParse := parseCases(string(text))
	if err := cmp.Or(err, errParse); err != nil {
		b.fault("cases.tsv: %v", err)
		return
	}
	for i := range all {
		c, caps := &all[i], limits{10 * time.Second, 4 * gigabyte}
		if c.file = filepath.Join(b.data, c.file); c.narrow() {
			caps.time = 30 * time.Second
		}
		c.run = b.solve(&c.instance, "auto", caps)
		c.run.name = c.name
	}
	b.summarise(all)
	b.listCases(all)
	b.allWithin("steinlib, fhcp, pace2016, and pace2018 of width ≤ 8,", 30, runsOf(all, publicCase.narrow))
	b.paceTargets(all)
	for _, suite := range []string{"yeast", "hubs", "fhcp", "pace2016"} {
		b.allWithin("each "+suite+" row", 1, runsOf(all, inSuite(suite)))
	}
}

func inSuite(suite string) func(publicCase) bool {
	return func(c publicCase) bool { return c.suite == suite }
}

func runsOf(all []publicCase, wanted func(publicCase) bool) (runs []run) {
	for _, c := range all {
		if wanted(c) {
			runs = append(runs, c.run)
		}
	}
	return runs
}

func finished(runs []run, seconds float64) []run {
	return slices.DeleteFunc(slices.Clone(runs), func(r run) bool { return !r.within(seconds) })
}

func (b *bench) summarise(all []publicCase) {
	defer b.table("suite", "rows", "within 1 s", "within 10 s", "median s", "most MB")()
	var seen []string
	for _, c := range all {
		if slices.Contains(seen, c.suite) {
			continue
		}
		seen = append(seen, c.suite)
		runs := runsOf(all, inSuite(c.suite))
		slices.SortFunc(runs, func(r, s run) int { return cmp.Compare(r.Seconds, s.Seconds) })
		largest := slices.MaxFunc(runs, func(r, s run) int { return cmp.Compare(r.Peak, s.Peak) })
		b.row(c.suite, strconv.Itoa(len(runs)), strconv.Itoa(len(finished(runs, 1))), strconv.Itoa(len(finished(runs, 10))),
			runs[len(runs)/2].time(), largest.megabytes())
	}
}

func (b *bench) listCases(all []publicCase) {
	b.say("The path rows, and the others that took over 1 s. The peers' times are those of cases.tsv, from another machine.")
	defer b.table("row", "width", "s", "MB", "peer's s", "route")()
	for _, c := range all {
		if c.width > 0 && c.run.within(1) {
			continue
		}
		width, peer := "", ""
		if c.width > 0 {
			width = strconv.Itoa(c.width)
		}
		if c.peer.unfinished {
			peer = "> "
		}
		if c.peer.seconds > 0 {
			peer += fmt.Sprint(c.peer.seconds)
		}
		b.row(c.name, width, c.run.time(), c.run.megabytes(), peer, c.run.result.Route)
	}
}

func (b *bench) paceTargets(all []publicCase) {
	runs := runsOf(all, inSuite(pace))
	if len(runs) == 0 {
		return
	}
	b.allWithin("pace2018 of width ≤ 9", 10, runsOf(all, func(c publicCase) bool { return c.suite == pace && c.width <= 9 }))
	solved := len(finished(runs, 10))
	b.target(solved >= 71, "at least 71 pace2018 rows within 10 s and 4 GB", "%d of %d", solved, len(runs))
	ratios := speedUps(all)
	mean := geometricMean(ratios)
	b.target(mean >= 3, "3× faster than the rank-based peer where that needs over 0.1 s",
		"%s in the geometric mean of %d rows, a run that was stopped counting as the time it had", factor(mean), len(ratios))
}

// speedUps divides the rank-based peer's times by ours.
func speedUps(all []publicCase) (ratios []float64) {
	for _, c := range all {
		if ours := c.run.Seconds; c.rankBased.seconds > 0.1 {
			if c.run.ending != answered {
				ours = c.run.caps.time.Seconds()
			}
			ratios = append(ratios, c.rankBased.seconds/ours)
		}
	}
	return ratios
}
