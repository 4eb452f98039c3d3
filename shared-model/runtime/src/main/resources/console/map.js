// Draws a MapData. Leaflet takes a string for HTML, so names are handed to it as elements.
const text = (words) => Object.assign(document.createElement('span'), {textContent: words});

function loadLeaflet() {
  return new Promise((onload, onerror) =>
    document.head.append(Object.assign(document.createElement('script'), {src: new URL('leaflet.js', import.meta.url), onload, onerror})));
}

const colours = new Map();

function colourOf(style) {
  if (!colours.has(style)) {
    const probe = document.body.appendChild(Object.assign(document.createElement('i'), {className: style}));
    colours.set(style, getComputedStyle(probe).getPropertyValue('--c').trim());
    probe.remove();
  }
  return colours.get(style);
}

function markerFor(point, many) {
  const place = [point.y, point.x];
  if (point.style.startsWith('risk')) {
    const radius = (many ? 2 : 5) + 1.5 * point.style.slice(4);
    return L.circleMarker(place, {radius, fillColor: colourOf(point.style), fillOpacity: 1, color: '#17222b', weight: many ? 0 : 0.7});
  }
  const size = point.mark ? 20 : 14;
  return L.marker(place, {keyboard: false, icon: L.divIcon({className: point.style, html: text(point.mark), iconSize: [size, size]})});
}

export async function draw(element) {
  const source = element.dataset.map;
  const [data] = await Promise.all([source.startsWith('/') ? (await fetch(source)).json() : JSON.parse(source), loadLeaflet()]);
  const {tiles, credit} = document.body.dataset;
  const tiled = Boolean(tiles) && data.geographic;
  const map = L.map(element, {
    crs: data.geographic ? L.CRS.EPSG3857 : L.CRS.Simple,
    preferCanvas: true, zoomSnap: 0.25, minZoom: data.geographic ? 0 : -8, maxZoom: data.geographic ? 18 : 10,
    scrollWheelZoom: false, attributionControl: tiled,
  });
  map.fitBounds(data.points.map((point) => [point.y, point.x]), {padding: [24, 24], maxZoom: data.geographic ? 15 : 8});
  map.on('focus', () => map.scrollWheelZoom.enable()).on('blur', () => map.scrollWheelZoom.disable());
  if (tiled) {
    L.tileLayer(tiles, {attribution: text(credit).innerHTML}).addTo(map);
  }
  if (data.geographic) {
    L.control.scale({imperial: false}).addTo(map);
  }
  for (const line of data.lines) {
    L.polyline(line.places.map((place) => [place.y, place.x]), {color: colourOf(line.style), weight: 3}).bindTooltip(() => text(line.name), {sticky: true}).addTo(map);
  }
  for (const point of data.points) {
    const marker = markerFor(point, data.points.length > 1500).bindTooltip(() => text(point.name)).addTo(map);
    if (point.style !== 'depot') {
      marker.on('click', () => location.assign(`machine?${new URLSearchParams({name: point.name})}`));
    }
  }
  element.dataset.drawn = data.points.length;
}
