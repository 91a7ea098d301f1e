import { useId } from 'react';
import { frontWaterLevel } from '../../../engine/soil/strata';
import { formatQuantity } from '../../../engine/model/units';
import type { Layer, Wall } from '../../../engine/model/wall';
import { type Frame, HEIGHT, WALL_X, WIDTH } from './frame';
import { FAINT, INK, pointsOf, SOFT_HALO, SOILS, WATER } from './pens';

const NAME_LENGTH = 24;

function captionOf(layer: Layer, index: number, { units }: Wall): string[] {
  const name = layer.name ?? `Layer ${index + 1}`;
  const properties = [
    layer.unitWeight && `γ ${formatQuantity(layer.unitWeight, 'unitWeight', units)}`,
    layer.phi && `φ ${formatQuantity(layer.phi, 'angle', units)}`,
    layer.cohesion && `c ${formatQuantity(layer.cohesion, 'pressure', units)}`,
  ];
  return [
    name.length > NAME_LENGTH ? `${name.slice(0, NAME_LENGTH)}…` : name,
    properties.filter(Boolean).join(', '),
  ];
}

function WaterLevel({ y, from, to }: { y: number; from: number; to: number }) {
  if (y > HEIGHT) return null;
  const mark = from === 0 ? to - 22 : from + 40;
  return (
    <g stroke={WATER} fill={WATER} data-part="water">
      <rect x={from} y={y} width={to - from} height={HEIGHT - y} stroke="none" opacity={0.12} />
      <line x1={from} x2={to} y1={y} y2={y} strokeDasharray="6 2" />
      <path d={`M${mark},${y}l-4,-6h8zM${mark - 4},${y + 2.5}h8M${mark - 2},${y + 5}h4`} />
    </g>
  );
}

function bandsOf(wall: Wall, y: Frame['y']) {
  let depth = 0;
  return wall.layers
    .map((layer, i) => {
      const top = i === 0 ? 0 : y(depth);
      depth += i === wall.layers.length - 1 ? Infinity : (layer.thickness ?? Infinity);
      return { layer, top, bottom: Math.min(HEIGHT, y(depth)) };
    })
    .filter(({ top }) => top < HEIGHT);
}

/** The layers, the ground surfaces and the water. */
export function Ground({ wall, frame: { y, surface } }: { wall: Wall; frame: Frame }) {
  const clip = useId();
  const bands = bandsOf(wall, y);
  return (
    <>
      <clipPath id={clip}>
        <polygon points={pointsOf([...surface, [WIDTH, HEIGHT], [0, HEIGHT]])} />
      </clipPath>
      <g clipPath={`url(#${clip})`}>
        {bands.map(({ top, bottom }, i) => (
          <g key={i} data-part="layer">
            <rect
              y={top}
              width={WIDTH}
              height={bottom - top}
              fill={SOILS[i % SOILS.length]}
              opacity={0.26}
            />
            {i > 0 && <line x2={WIDTH} y1={top} y2={top} stroke={FAINT} strokeWidth={0.5} />}
          </g>
        ))}
      </g>
      <WaterLevel y={y(wall.waterBehind)} from={WALL_X} to={WIDTH} />
      <WaterLevel y={y(frontWaterLevel(wall, wall.height))} from={0} to={WALL_X} />
      <polyline points={pointsOf(surface)} fill="none" stroke={INK} />
    </>
  );
}

/** Each layer's name and properties, as far as its thickness leaves room. */
export function LayerCaptions({ wall, frame: { y, groundAt } }: { wall: Wall; frame: Frame }) {
  return (
    <g {...SOFT_HALO}>
      {bandsOf(wall, y).map(({ layer, top, bottom }, i) => {
        const room = bottom - Math.max(top, groundAt(WIDTH));
        const [name, properties] = captionOf(layer, i, wall);
        return (
          <g key={i} transform={`translate(${WIDTH - 4} ${bottom - 4})`} textAnchor="end">
            {room > 25 && (
              <text y={-11} fontWeight={600}>
                {name}
              </text>
            )}
            {room > 13 && <text>{properties}</text>}
          </g>
        );
      })}
    </g>
  );
}
