/** A small file of each kind that our own parsers read. */
export const SAMPLES = {
  'list.csv':
    '# works\nSource,Target,Weight,note\nore,bar,7,"a, b"\nbar,nail,2.5,\nbar,wire,4,x\n',
  'list.txt': '% sym\n4 3\n1 2 5\n2 3 1\n2 4 2\n',
  'r.txt': '"in" "out"\n"1" 40 50\n"2" 50 60\n"3" 50 70\n',
  'named.csv': ',ore,bar,nail\nore,0,7,0\nbar,0,0,2\nnail,0,0,0\n',
  'bare.txt': '0 1 0 0 0\n0 0 2 0 0\n0 0 0 3 0\n0 0 0 0 4\n1 0 0 0 0\n',
  'a.edgelist': "a b {'weight': 2, 'k': 'x'}\nb c {}\n",
  'a.dot':
    'strict digraph G { node [label="\\N"]; a -> {b c} [weight=2]; subgraph s { d [label=<<b>x</b>>] } c:p -> "d" }\n',
  'a.gml':
    'graph [ directed 1 node [ id 1 label "a&amp;" ] node [ id 2 ] edge [ source 1 target 2 value 3 ] ]\n',
  'a.mtx': '%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 0.5\n2 3 1\n',
  'array.mtx': '%%MatrixMarket matrix array real symmetric\n2 2\n0\n1\n0\n',
  'totals.csv':
    'Use,,,,\n,,7,8,Sum\n7,ore,1,4,5\n8,bar,..,2,2\n,Total,1,6,7\nSource: us\n',
  'wins.csv': 'p1,p2,wins1,wins2\nal,bo,1,0\nbo,NA,2,1\nbo,cy,1,1\n',
  'arrows.txt': 'a -> b: 2\nb → c: 1\n',
  'a.tgf': '1 ore\n2 bar\n#\n1 2 x\n',
  'frame.json': '{"from": {"0": "a"}, "to": {"0": "b"}}',
  'bom.json':
    '{"bomFormat": "CycloneDX", "components": [{"bom-ref": "a", "name": "x"}], "dependencies": [{"ref": "a", "dependsOn": ["b"]}]}',
  'caida.txt': '# inferred clique: 1 2\n1|2|0\n1|3|-1\n',
  'a.net':
    '*Vertices 3 1\n1 "a" 0.1 0.2\n*Arcs :1 "x"\n2: 1 2 3\n*Matrix\n0 1\n*Edgeslist\n1 2 3\n',
  'd3.json':
    '{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 0, "target": 1, "value": 2}]}',
  'graphology.json':
    '{"nodes": [{"key": "a"}], "edges": [{"source": "a", "target": "b", "attributes": {"Weight": 2}}]}',
  'a.cyjs':
    '{"elements": [{"data": {"id": "a"}}, {"data": {"source": "a", "target": "a"}}]}',
  'madge.json': '{"a": ["b"], "b": []}',
  'cruise.json': '{"modules": [{"source": "a", "dependencies": [{"resolved": "b"}]}]}',
  'package-lock.json':
    '{"lockfileVersion": 3, "packages": {"": {"dependencies": {"a": "1"}}, "node_modules/a": {"link": true, "resolved": "a"}, "a": {"name": "a"}}}',
  'a.gexf':
    '<gexf><graph><attributes class="edge"><attribute id="w" title="weight" type="float"/></attributes><node id="a"/><edge source="a" target="b"><attvalue for="w" value="2"/></edge></graph></gexf>',
  'a.graphml':
    '<graphml><key id="w" for="edge" attr.name="weight"/><graph><node id="a"/><edge source="a" target="a"><data key="w">2</data></edge></graph></graphml>'
};
