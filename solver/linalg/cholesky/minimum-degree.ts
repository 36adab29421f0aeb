/**
 * The approximate minimum degree order (Amestoy, Davis and Duff, 1996).
 *
 * Elimination runs on a quotient graph. An eliminated node becomes an element, which stands for the clique of its
 * members, so fill is never stored. Nodes with the same neighbours merge into one of greater weight. A node's degree is
 * bounded by |its neighbours| + |new element| + Σ |older element \ new element|, which two passes compute.
 */
import type { Task, WorkMeter } from "../../model/task.ts";
import type { Graph } from "./graph.ts";

const NONE = -1;
/** A node with more than this many times √n neighbours goes last unseen: it would be rescanned at most steps. */
const CROWDED_FACTOR = 10;
/** A step of the quotient graph jumps about in memory more than the meter's unit does. */
const WORK_PER_VISIT = 3;

/** The nodes in the order of their elimination. */
export function* minimumDegreeOrder(graph: Graph, meter: WorkMeter): Task<Int32Array> {
  const quotient = new QuotientGraph(graph);
  for (let node = 0; node + 1 < graph.start.length; node++) {
    if (meter.spend(quotient.admit(node))) yield;
  }
  while (quotient.remaining > 0) {
    if (meter.spend(WORK_PER_VISIT * quotient.eliminateNext())) yield;
  }
  return quotient.order;
}

/** Nodes in doubly linked lists, one for each degree. */
class DegreeBuckets {
  private readonly head: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private lowest = 0;

  constructor(size: number) {
    this.head = new Int32Array(size + 1).fill(NONE);
    this.next = new Int32Array(size);
    this.previous = new Int32Array(size);
  }

  insert(node: number, degree: number): void {
    const first = this.head[degree];
    this.next[node] = first;
    this.previous[node] = NONE;
    if (first !== NONE) this.previous[first] = node;
    this.head[degree] = node;
    if (degree < this.lowest) this.lowest = degree;
  }

  remove(node: number, degree: number): void {
    const before = this.previous[node];
    const after = this.next[node];
    if (before === NONE) this.head[degree] = after;
    else this.next[before] = after;
    if (after !== NONE) this.previous[after] = before;
  }

  takeLowest(): number {
    while (this.head[this.lowest] === NONE) this.lowest++;
    const node = this.head[this.lowest];
    this.remove(node, this.lowest);
    return node;
  }
}

class QuotientGraph {
  readonly order: Int32Array;
  /** The total weight of the nodes that are still to be eliminated. */
  remaining = 0;
  private ordered = 0;
  private work = 0;

  /** From `start[node]` on, `links` holds the node's elements and then its neighbours. The list never grows. */
  private readonly start: Int32Array;
  private readonly links: Int32Array;
  private readonly elementCount: Int32Array;
  private readonly linkCount: Int32Array;
  /** How many original nodes a node stands for; zero once it is eliminated or merged. */
  private readonly weight: Int32Array;
  private readonly degree: Int32Array;
  private readonly buckets: DegreeBuckets;
  /** A circular list of the nodes that were merged into one. */
  private readonly nextMerged: Int32Array;

  /** An element bears the number of its pivot. An absorbed element has no members. */
  private members: Int32Array;
  private membersEnd = 0;
  private readonly memberStart: Int32Array;
  private readonly memberCount: Int32Array;
  private readonly elementWeight: Int32Array;
  /** An older element's weight outside the new one; valid while `touchedBy` holds the current pivot. */
  private readonly outsideWeight: Int32Array;
  private readonly touchedBy: Int32Array;

  private readonly hash: Int32Array;
  private readonly hashHead: Int32Array;
  private readonly hashNext: Int32Array;
  private readonly linkedTo: Int32Array;

  constructor({ start, index }: Graph) {
    const size = start.length - 1;
    this.order = new Int32Array(size);
    this.start = start;
    this.links = index.slice();
    this.elementCount = new Int32Array(size);
    this.linkCount = new Int32Array(size);
    this.weight = new Int32Array(size);
    this.degree = new Int32Array(size);
    this.buckets = new DegreeBuckets(size);
    this.nextMerged = new Int32Array(size);
    this.members = new Int32Array(2 * size);
    this.memberStart = new Int32Array(size);
    this.memberCount = new Int32Array(size);
    this.elementWeight = new Int32Array(size);
    this.outsideWeight = new Int32Array(size);
    this.touchedBy = new Int32Array(size).fill(NONE);
    this.hash = new Int32Array(size);
    this.hashHead = new Int32Array(size).fill(NONE);
    this.hashNext = new Int32Array(size);
    this.linkedTo = new Int32Array(size).fill(NONE);
    let last = size;
    for (let node = 0; node < size; node++) {
      this.nextMerged[node] = node;
      this.linkCount[node] = start[node + 1] - start[node];
      if (this.linkCount[node] > CROWDED_FACTOR * Math.sqrt(size)) this.order[--last] = node;
      else this.weight[node] = 1;
    }
    this.remaining = last;
  }

  /** Makes a node a candidate for elimination, and returns the work done. */
  admit(node: number): number {
    const { start, links, weight } = this;
    if (weight[node] === 0) return 1;
    let degree = 0;
    for (let link = start[node]; link < start[node + 1]; link++) degree += weight[links[link]];
    this.degree[node] = degree;
    this.buckets.insert(node, degree);
    return 1 + this.linkCount[node];
  }

  /** Eliminates a node of least degree, and returns the work done. */
  eliminateNext(): number {
    this.work = 1;
    const pivot = this.buckets.takeLowest();
    this.emit(pivot);
    this.formElement(pivot);
    const from = this.memberStart[pivot];
    const to = this.membersEnd;
    const { members } = this;
    for (let member = from; member < to; member++) this.measureElements(members[member], pivot);
    for (let member = from; member < to; member++) this.relink(members[member], pivot);
    for (let member = from; member < to; member++) this.mergeAlike(members[member]);
    this.finishElement(pivot);
    return this.work;
  }

  private emit(node: number): void {
    let merged = node;
    do {
      this.order[this.ordered++] = merged;
      merged = this.nextMerged[merged];
    } while (merged !== node);
    this.remaining -= this.weight[node];
    this.weight[node] = 0;
  }

  /** The new element's members are the pivot's neighbours and the members of its elements, which it absorbs. */
  private formElement(pivot: number): void {
    if (this.membersEnd + this.remaining > this.members.length) this.compactMembers();
    const { links, members, memberStart, memberCount } = this;
    const from = this.start[pivot];
    const firstNeighbour = from + this.elementCount[pivot];
    memberStart[pivot] = this.membersEnd;
    for (let link = from; link < firstNeighbour; link++) {
      const element = links[link];
      this.enrol(members, memberStart[element], memberStart[element] + memberCount[element], pivot);
      memberCount[element] = 0;
    }
    this.enrol(links, firstNeighbour, from + this.linkCount[pivot], pivot);
  }

  private enrol(source: Int32Array, from: number, to: number, pivot: number): void {
    const { weight, touchedBy } = this;
    for (let position = from; position < to; position++) {
      const node = source[position];
      if (weight[node] === 0 || touchedBy[node] === pivot) continue;
      touchedBy[node] = pivot;
      this.members[this.membersEnd++] = node;
      this.buckets.remove(node, this.degree[node]);
    }
    this.work += to - from;
  }

  private compactMembers(): void {
    const { members, memberStart, memberCount } = this;
    let live = 0;
    for (let element = 0; element < memberCount.length; element++) live += memberCount[element];
    const compacted = new Int32Array(2 * (live + memberCount.length));
    let end = 0;
    for (let element = 0; element < memberCount.length; element++) {
      const from = memberStart[element];
      memberStart[element] = end;
      for (let offset = 0; offset < memberCount[element]; offset++) compacted[end++] = members[from + offset];
    }
    this.members = compacted;
    this.membersEnd = end;
    this.work += live;
  }

  /** Takes a member of the new element off the outside weight of each of its older elements. */
  private measureElements(node: number, pivot: number): void {
    const { links, touchedBy, outsideWeight, elementWeight } = this;
    const weight = this.weight[node];
    const end = this.start[node] + this.elementCount[node];
    for (let link = this.start[node]; link < end; link++) {
      const element = links[link];
      if (touchedBy[element] !== pivot) {
        touchedBy[element] = pivot;
        outsideWeight[element] = elementWeight[element];
      }
      outsideWeight[element] -= weight;
    }
  }

  /** Replaces the links that the new element covers by one link to it, and bounds the degree outside it. */
  private relink(node: number, pivot: number): void {
    const { links, memberCount, outsideWeight, weight, touchedBy } = this;
    const from = this.start[node];
    const firstNeighbour = from + this.elementCount[node];
    const to = from + this.linkCount[node];
    let end = from;
    let outside = 0;
    let sum = 0;
    for (let link = from; link < firstNeighbour; link++) {
      const element = links[link];
      if (outsideWeight[element] === 0) memberCount[element] = 0;
      if (memberCount[element] === 0) continue;
      outside += outsideWeight[element];
      sum = (sum + element) | 0;
      links[end++] = element;
    }
    const elementsEnd = end;
    for (let link = firstNeighbour; link < to; link++) {
      const neighbour = links[link];
      if (weight[neighbour] === 0 || touchedBy[neighbour] === pivot) continue;
      outside += weight[neighbour];
      sum = (sum + neighbour) | 0;
      links[end++] = neighbour;
    }
    this.work += to - from;
    // With no link outside the new element, the node follows the pivot without any fill.
    if (end === from) return this.emit(node);
    // There is room, since the link through which the node joined the element has gone.
    links[end] = links[elementsEnd];
    links[elementsEnd] = pivot;
    this.elementCount[node] = elementsEnd - from + 1;
    this.linkCount[node] = end - from + 1;
    this.degree[node] = Math.min(this.degree[node], outside);
    const hash = (sum >>> 0) % weight.length;
    this.hash[node] = hash;
    this.hashNext[node] = this.hashHead[hash];
    this.hashHead[hash] = node;
  }

  /** Merges the nodes with equal links among those that share this node's hash. */
  private mergeAlike(node: number): void {
    const { weight, hashNext, nextMerged } = this;
    if (weight[node] === 0) return;
    const first = this.hashHead[this.hash[node]];
    this.hashHead[this.hash[node]] = NONE;
    for (let kept = first; kept !== NONE && hashNext[kept] !== NONE; kept = hashNext[kept]) {
      if (weight[kept] === 0) continue;
      const end = this.start[kept] + this.linkCount[kept];
      for (let link = this.start[kept]; link < end; link++) this.linkedTo[this.links[link]] = kept;
      for (let other = hashNext[kept]; other !== NONE; other = hashNext[other]) {
        if (weight[other] === 0 || !this.hasLinksOf(other, kept)) continue;
        weight[kept] += weight[other];
        weight[other] = 0;
        const following = nextMerged[kept];
        nextMerged[kept] = nextMerged[other];
        nextMerged[other] = following;
      }
      for (let link = this.start[kept]; link < end; link++) this.linkedTo[this.links[link]] = NONE;
    }
  }

  private hasLinksOf(node: number, marked: number): boolean {
    this.work++;
    if (this.linkCount[node] !== this.linkCount[marked]) return false;
    const end = this.start[node] + this.linkCount[node];
    for (let link = this.start[node]; link < end; link++) if (this.linkedTo[this.links[link]] !== marked) return false;
    return true;
  }

  /** Drops the members that have gone, and files the others under their new degrees. */
  private finishElement(pivot: number): void {
    const { members, weight, degree } = this;
    const from = this.memberStart[pivot];
    let end = from;
    let total = 0;
    for (let member = from; member < this.membersEnd; member++) {
      const node = members[member];
      total += weight[node];
      if (weight[node] > 0) members[end++] = node;
    }
    for (let member = from; member < end; member++) {
      const node = members[member];
      degree[node] = Math.min(degree[node] + total, this.remaining) - weight[node];
      this.buckets.insert(node, degree[node]);
    }
    this.membersEnd = end;
    this.memberCount[pivot] = end - from;
    this.elementWeight[pivot] = total;
  }
}
