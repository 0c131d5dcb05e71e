import { isOutcome } from '../../core/defects/vocabulary/outcomes.js';
import { cached, termOf, terms } from '../../core/defects/vocabulary/words.js';

const CLOSED = terms(`closed, resolved, done, fixed, verified, completed, complete, released, shipped, yes, true,
  geschlossen, erledigt, gelöst, fertig, behoben, abgeschlossen, ja, fermé, fermée, résolu, résolue, terminé, terminée,
  terminé(e), corrigé, clos, oui, cerrado, cerrada, resuelto, resuelta, finalizado, finalizada, hecho, listo, sí,
  fechado, fechada, resolvido, resolvida, concluído, concluída, itens concluídos, feito, sim, zamknięty, zamknięte,
  zamknięta, rozwiązany, rozwiązane, gotowe, zrobione, tak, закрыт, закрыта, закрыто, решен, решена, решено, готово,
  выполнено, исправлен, исправлена, исправлено, отработана, да, 完了, 終了, 解決, 解決済み, 解決済, クローズ, 修正済み,
  已关闭, 已關閉, 已解決, 关闭, 已解决, 完成, 已完成, 已修复`);

const OPEN = terms(`open, opened, new, reopened, to do, backlog, triage, in progress, indeterminate, active, assigned,
  confirmed, unconfirmed, acknowledged, feedback, needinfo, submitted, proposed, approved, committed, in review,
  patch available, blocked, on hold, no, false, offen, neu, in arbeit, in bearbeitung, zu erledigen, wiedereröffnet,
  erneut geöffnet, nein, ouvert, ouverte, nouveau, à faire, en cours, rouvert, réouvert, non, abierto, abierta, nuevo,
  nueva, por hacer, tareas por hacer, en curso, reabierto, reabierta, aberto, aberta, novo, nova, a fazer,
  itens pendentes, tarefas pendentes, em andamento, reaberto, não, otwarty, otwarte, nowy, nowe, do zrobienia, w toku,
  nie, открыт, открыта, открыто, новая, новый, в работе, к выполнению, переоткрыт, переоткрыта, нет, 新規, 未対応, 進行中,
  対応中, オープン, 再オープン, フィードバック, 新建, 打开, 开放, 待办, 进行中, 处理中, 重新打开, 激活`);

const UNRESOLVED = terms(`unresolved, open, reopened, nicht erledigt, ungelöst, offen, non résolu, ouvert, sin resolver,
  abierta, não resolvido, aberto, nierozwiązane, otwarty, не решен, не решено, нет решения, открыта, 未解決, 未解决, 未处理`);

const PLACEHOLDER =
  /^(?:[-–—?]+|#?n\/a|null|none|nan|nat|tbd|unspecified|unscheduled|no (?:priority|type|subsystem|version|milestone))$/i;

/** `Closed - Duplicate`, `5. Closed (fixed)` and `RESOLVED WONTFIX` give a state and then a detail. */
function partsOf(status: string): string[] {
  const parts = status.replace(/^\d+\W+/, '').split(/ [-–] |[:(/]|(?<=^(?:closed|resolved|verified))[ _-]/i);
  return parts.map((part) => part.replace(/^[\s-]+|[\s)]+$/g, '')).filter(Boolean);
}

function plainState(status: string): 'open' | 'closed' | undefined {
  const term = termOf(status);
  if (CLOSED.has(term) || isOutcome(status)) return 'closed';
  return OPEN.has(term) ? 'open' : undefined;
}

/** Undefined for a status that a site made up. */
export const stateNamed = cached((status) => plainState(status) ?? plainState(partsOf(status).at(0) ?? ''));

/** The words of a status that say how the issue ended, if any do. */
export const outcomeIn = cached((status) => {
  if (stateNamed(status) !== 'closed') return undefined;
  return [status, ...partsOf(status)].find(isOutcome);
});

export const isUnresolved = cached((resolution) => UNRESOLVED.has(termOf(resolution)));

/** Whether a cell is empty, or holds a word that stands for no value. */
export function isBlank(cell: string): boolean {
  return cell === '' || PLACEHOLDER.test(cell);
}
