import { useState, type ReactNode } from 'react';
import { diagramSvg } from '../../../src/formats/reports/diagram-svg.js';
import type { BlockDiagram } from '../api/types.js';
import { Card } from '../ui/card.js';
import { Segmented, type Choice } from '../ui/fields.js';

const SIZES: Choice[] = [
  ['fitted', 'Fit'],
  ['full', 'Full size'],
];

export function DiagramCard({ diagram }: { diagram: BlockDiagram }): ReactNode {
  const [size, setSize] = useState('fitted');
  return (
    <Card title="Block diagram" actions={<Segmented label="Size" choices={SIZES} value={size} onChoose={setSize} />}>
      {/* diagramSvg escapes all of the document's text. */}
      <div
        className={`diagram ${size}`}
        role="group"
        aria-label="Block diagram"
        tabIndex={0}
        dangerouslySetInnerHTML={{ __html: diagramSvg(diagram).text }}
      />
    </Card>
  );
}
