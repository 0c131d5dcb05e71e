import { SEVERITIES, type Severity } from '../severity.js';
import { fold, termOf, terms } from './words.js';

// Azure DevOps ranks High below Critical, so its numbered names are listed whole.
const NAMES: Record<Severity, string> = {
  blocker: `blocker, blocking, block, showstopper, highest, urgent, immediate, emergency, fatal, catastrophic, p0, s0,
    s1, blockierend, höchste, sehr hoch, dringend, sofort, bloquant, bloquante, la plus élevée, très haute, immédiat,
    bloqueante, bloqueador, bloqueadora, muy alta, más alta, urgente, inmediata, mais alta, altíssima, imediata,
    impeditivo, blokujący, najwyższy, pilny, natychmiastowy, блокирующий, блокирующая, блокер, наивысший, срочный,
    немедленный, неотложный, ブロッカー, 最高, 緊急, 急いで, 今すぐ, 阻塞, 阻断, 致命, 紧急, 立刻,
    very high, très élevée, muito alta, bardzo wysoki, очень высокий`,
  critical: `critical, crash, severe, serious, high, p1, s2, 1 - critical, kritisch, hoch, hohe, absturz, critique,
    haut, haute, élevé, élevée, crítico, crítica, alto, alta, grave, krytyczny, wysoki, критический, критическая,
    критичный, высокий, высокая, авария, クリティカル, 致命的, 重大, 高, 高め, 严重`,
  major: `major, medium, normal, moderate, important, p2, s3, 2 - high, schwer, schwerer fehler, mittel, majeur,
    majeure, moyen, moyenne, normale, mayor, medio, media, maior, poważny, ważny, średni, normalny, значительный,
    серьезный, основной, средний, средняя, нормальный, обычный, большое, メジャー, 重要, 中, 通常, 普通, 主要, 一般`,
  minor: `minor, low, p3, s4, 3 - medium, gering, niedrig, kleinerer fehler, mineur, mineure, bas, basse, faible,
    menor, bajo, baja, baixo, baixa, drobny, niski, незначительный, низкий, низкая, малое, マイナー, 軽微, 低, 低め, 次要`,
  trivial: `trivial, lowest, cosmetic, tweak, text, p4, p5, s5, 4 - low, niedrigste, sehr niedrig, unwesentlich,
    la plus basse, cosmétique, muy baja, más baja, mais baixa, trywialny, najniższy, тривиальный, самый низкий,
    текст/опечатка, 最低, 些細, 轻微, 微小, very low, très basse, très faible, muito baixa, bardzo niski, очень низкий`,
};

const BY_TERM = new Map(SEVERITIES.flatMap((severity) => [...terms(NAMES[severity])].map((term) => [term, severity])));

const SEVERITY_SCALES = terms(
  'severity, sev, schweregrad, sévérité, gravité, severidad, severidade, серьезность, 重要度',
);
const PRIORITY_SCALES = terms(`priority, prio, pri, p, impact, priorität, priorité, prioridad, prioridade, priorytet,
  приоритет, 優先度, 优先级`);

/** Without a scale such as `priority:` before it, a label like `text` or `low` may mean anything. */
const PLAIN_LABEL =
  /^(release |ship )?(blocker|showstopper)$|^(bug )?(critical|urgent|major|minor|trivial)( bug)?$|^[ps]\d\b/;

/** The severity that a priority or severity such as `Major`, `P1`, `2` or `Sev 2 (High)` stands for. */
export function severityNamed(text: string, field: 'priority' | 'severity'): Severity | null {
  const words = fold(text).split(' ');
  const scale = field === 'severity' || words.some((word) => SEVERITY_SCALES.has(word)) ? 's' : 'p';
  const rest = words.filter((word) => !isScale(word));
  // Linear's priority 0 means none.
  if (termOf(text) === '0' || rest.includes('not') || rest.includes('non')) return null;
  const ranks = rest.map((word) => word.replace(/^sev(?=\d$)/, 's').replace(/^(?=\d$)/, scale));
  const known = [rest.join(''), ...rest, ...ranks].find((term) => BY_TERM.has(term));
  return BY_TERM.get(known ?? '') ?? null;
}

export function severityOfLabel(label: string): Severity | null {
  const folded = fold(label);
  const isRanked = PLAIN_LABEL.test(folded) || /^sev\d/.test(folded) || folded.split(' ').some(isScale);
  // S3 alone is as likely to be the storage service.
  return isRanked && !folded.startsWith('s3') ? severityNamed(label, 'priority') : null;
}

function isScale(word: string): boolean {
  return SEVERITY_SCALES.has(word) || PRIORITY_SCALES.has(word);
}
