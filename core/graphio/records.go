package graphio

import (
	"errors"
	"strconv"
)

// isRecord reports whether a dict describes a graph by its parts, and is not the neighbours of each vertex.
func isRecord(v value) bool {
	_, ok := v.get("edges", "links", "arcs", "elements", "adjacency")
	return ok
}

// record reads Cytoscape's JSON, NetworkX's adjacency JSON, and anything else that has a list of edges under a known name.
func (r *codeReader) record(v value) error {
	if flag, ok := v.get("directed"); ok {
		s, err := statedSense(flag.number())
		if err != nil {
			return atLine(int(flag.line), err)
		}
		r.sense, r.b.Graph.Directed = s, s == oneWay
	}
	r.b.keepIDs = true
	if elements, ok := v.get("elements"); ok && elements.isDict() {
		v = elements
	}
	nodes, _ := v.get("nodes", "vertices", "V")
	for i, node := range nodes.items {
		if err := r.node(node, i); err != nil {
			return atLine(int(node.line), err)
		}
	}
	if adjacency, ok := v.get("adjacency"); ok {
		return r.adjacency(adjacency)
	}
	edges, ok := v.get("edges", "links", "arcs", "elements", "E")
	if !ok {
		return v.fault(`nothing here is called "edges"; give only the list or the dict that holds the graph`)
	}
	return r.edges(edges.items)
}

func (r *codeReader) node(v value, place int) error {
	if !v.isDict() {
		_, err := r.b.vertex(v.String())
		return err
	}
	position, _ := v.get("position")
	if data, ok := v.get("data"); ok {
		v = data
	}
	id, ok := v.get("id", "name")
	if !ok {
		id = value{text: strconv.Itoa(place), kind: aWord}
	}
	vertex, err := r.b.vertex(id.String())
	for _, item := range append(position.items, v.items...) {
		if item.isEntry() && err == nil {
			r.b.describeVertex(vertex, item.items[0].String(), item.items[1].number())
		}
	}
	return err
}

// element reads a dict that is an edge, or in Cytoscape's flat list perhaps a node.
func (r *codeReader) element(v value) error {
	data, wrapped := v.get("data")
	if !wrapped || !data.isDict() {
		data = v
	}
	source, hasSource := data.get("source", "from")
	target, hasTarget := data.get("target", "to")
	switch {
	case wrapped && !hasSource && !hasTarget:
		return r.node(v, r.b.Graph.N())
	case !hasSource || !hasTarget:
		return errors.New(`an edge needs a "source" and a "target"`)
	}
	if err := r.b.join(source.String(), target.String(), r.sense); err != nil {
		return err
	}
	return r.describe(data)
}

// adjacency has a list of neighbours for each node, in the order of the nodes.
func (r *codeReader) adjacency(lists value) error {
	if lists.isDict() {
		return r.dict(lists)
	}
	if len(lists.items) != r.b.Graph.N() {
		return lists.fault(`"adjacency" has %s for %s`, plural(len(lists.items), "list"), plural(r.b.Graph.N(), "node"))
	}
	r.b.twice = true
	for u, list := range lists.items {
		for _, item := range list.items {
			id, _ := item.get("id")
			v, known := r.b.index.find(id.String())
			if !known {
				return item.fault("%.40q is not among the nodes", id)
			}
			if err := r.b.edge(u, v, unstated); err != nil {
				return err
			}
			if err := r.describe(item); err != nil {
				return atLine(int(item.line), err)
			}
		}
	}
	return r.fold(nil, "the lists are")
}
