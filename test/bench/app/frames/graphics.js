import * as d3 from 'd3';
import * as echarts from 'echarts';
import * as three from 'three';
import { capture, spy } from './capture.js';

export function driveD3() {
  const points = [
    [0, 1],
    [2, 5],
    [4, 2],
    [6, 8],
  ];
  const x = (name) => spy(`d3 ${name}`, (point) => point[0]);
  const { sum, mean, median, extent, deviation, least, sort, group, index, cumsum } = d3;
  const summaries = { sum, mean, median, extent, deviation, least, sort, group, index, cumsum };
  for (const [name, summarise] of Object.entries(summaries)) summarise(points, x(name));
  d3.rollup(points, spy('d3 rollup'), x('rollup key'));
  d3.bin().value(x('bin'))(points);
  d3.bisector(x('bisector')).center(points, 3);
  d3.line().x(x('line'))(points);
  d3.pie().value(x('pie'))(points);
  d3.stack().keys([0, 1]).value(x('stack'))(points);
  d3.quadtree(points, x('quadtree'), x('quadtree y')).visit(spy('d3 visit', () => false));
  d3.Delaunay.from(points, x('delaunay'));
  d3.contourDensity().size([20, 20]).x(x('density'))(points);
  d3.csvParse('a,b\n1,2', spy('d3 csv'));
  d3.scaleLinear().interpolate(spy('d3 interpolate', () => spy('d3 scale')))(0.5);
  d3.timeDay.filter(spy('d3 time', () => true)).range(new Date(0), new Date(2e8));
  const tree = d3.hierarchy(
    { children: [{ size: 1 }, { size: 2 }] },
    spy('d3 children', (node) => node.children),
  );
  tree.sum(spy('d3 size', (node) => node.size ?? 0)).sort(spy('d3 order', () => 0));
  d3.treemap().paddingInner(spy('d3 treemap', () => 0))(tree);
  d3.pack().radius(spy('d3 pack', () => 1))(tree);
  d3.tree().separation(spy('d3 tree', () => 1))(tree);
  d3.forceSimulation([{}, {}])
    .stop()
    .force('link', d3.forceLink([{ source: 0, target: 1 }]).distance(spy('d3 link', () => 1)))
    .force('charge', d3.forceManyBody().strength(spy('d3 charge', () => 1)))
    .force('own', spy('d3 force'))
    .tick();
  const pen = (name) =>
    Object.fromEntries(
      ['moveTo', 'lineTo', 'bezierCurveTo', 'arc', 'closePath'].map((key) => [key, spy(`d3 ${name} ${key}`)]),
    );
  for (const [at, curve] of [
    d3.curveBasis,
    d3.curveCardinal,
    d3.curveMonotoneX,
    d3.curveNatural,
    d3.curveStep,
  ].entries()) {
    d3
      .area()
      .curve(curve)
      .context(pen(`curve ${at}`))(points);
  }
  for (const [at, projection] of [d3.geoMercator(), d3.geoOrthographic()].entries()) {
    d3.geoPath(projection, pen(`projection ${at}`))(d3.geoCircle().radius(spy('d3 circle', () => 30))());
  }
  d3.dispatch('ready').on('ready', spy('d3 dispatch')).call('ready');
}

export function driveThree() {
  class Wave extends three.Curve {
    getPoint(t, target = new three.Vector3()) {
      capture(`three ${this.use}`);
      return target.set(t, t * t, 0);
    }
  }
  const wave = (use) => Object.assign(new Wave(), { use, arcLengthDivisions: 2 });
  const tube = new three.TubeGeometry(wave('tube'), 1, 1, 3);
  wave('points').getSpacedPoints(1);
  const shape = new three.Shape().absarc(0, 0, 1, 0, 3);
  const scene = new three.Scene();
  const mesh = new three.Mesh(new three.ExtrudeGeometry(shape, { extrudePath: wave('extrude') }));
  for (const event of ['added', 'removed']) mesh.addEventListener(event, spy(`three ${event}`));
  scene.add(new three.Group().add(mesh));
  scene.traverse(spy('three traverse'));
  mesh.raycast = spy('three raycast');
  new three.Raycaster().intersectObject(scene);
  mesh.quaternion._onChange(spy('three rotation'));
  mesh.rotateX(1).lookAt(1, 2, 3);
  scene.attach(mesh);
  const mixer = new three.AnimationMixer(mesh);
  mixer.addEventListener('loop', spy('three loop'));
  const track = new three.QuaternionKeyframeTrack('.quaternion', [0, 1], [0, 0, 0, 1, 0, 1, 0, 0]);
  mixer.clipAction(new three.AnimationClip('turn', 1, [track])).play();
  mixer.update(1.5);
  tube.addEventListener('dispose', spy('three dispose'));
  tube.dispose();
}

export function driveEcharts() {
  const values = [
    [1, 2],
    [2, 4],
    [3, 1],
  ];
  const named = [
    { name: 'a', value: 1 },
    { name: 'b', value: 2 },
  ];
  const dataOf = {
    line: values,
    bar: values,
    scatter: values,
    pie: named,
    funnel: named,
    treemap: named,
    sunburst: named,
    gauge: named,
  };
  const text = (name) => spy(`echarts ${name}`, () => 'text');
  const draw = (name, option) => {
    const chart = echarts.init(null, null, { renderer: 'svg', ssr: true, width: 300, height: 200 });
    chart.on('legendselectchanged', spy(`echarts ${name} event`));
    chart.setOption({ animation: false, legend: { formatter: text(`${name} legend`) }, ...option });
    chart.dispatchAction({ type: 'legendToggleSelect', name });
    chart.renderToSVGString();
    chart.dispose();
  };
  const axes = (name) => ({
    xAxis: { axisLabel: { formatter: text(`${name} axis`) } },
    yAxis: { min: spy(`echarts ${name} min`, () => 0) },
  });
  for (const [type, data] of Object.entries(dataOf)) {
    const series = {
      name: type,
      type,
      data,
      label: { show: true, formatter: text(`${type} label`) },
      labelLayout: spy(`echarts ${type} layout`, () => ({})),
      ...(data === values && { symbolSize: spy(`echarts ${type} size`, () => 4) }),
    };
    draw(type, { ...(data === values && axes(type)), series });
  }
  const renderItem = spy('echarts custom', () => ({ type: 'circle', shape: { r: 1 } }));
  draw('custom', { ...axes('custom'), series: { type: 'custom', data: values, renderItem } });
}
