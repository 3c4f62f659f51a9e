/** What a warning's file defines, and what it is given. */
import type { Info } from '../checker/result';
import type { Decl, Expr, Node, SourceFile, Span } from '../syntax/tree/ast';
import type { Entity, Package } from '../types/entity';
import type { Type } from '../types/type';
import type { RuleName } from './codes';

export type NodeOf<Kind extends Node['kind']> = Extract<Node, { kind: Kind }>;

export type FunctionNode = NodeOf<'FuncDecl' | 'FuncLit'>;

/** A message that quotes a line is written anew each time, since an edit elsewhere moves the line. */
export type Message = string | ((lineOf: (node: Span) => number) => string);

/** What one declaration may ask about the others. */
export interface Functions {
  info: Info;
  /** The declaration of a function or method, or the literal that is assigned to a variable or field. */
  bodyOf(entity: Entity): FunctionNode | undefined;
  /** Works the answer out once. A question that leads back to itself gets `circular`. */
  once<Answer>(question: Question<Answer>, entity: Entity, circular: Answer): Answer;
}

/** Answers are compared with `===`. */
export type Question<Answer> = (functions: Functions, entity: Entity) => Answer;

/** The look at one top-level declaration. */
export interface Pass {
  info: Info;
  pkg: Package;
  file: SourceFile;
  decl: Decl;
  /** Invalid where the checker knows none. */
  typeAt(expr: Expr): Type;
  sourceOf(span: Span): string;
  /** The only way to depend on another function's body: the declaration is redone if the answer changes. */
  ask<Answer>(question: Question<Answer>, entity: Entity): Answer;
  warn(at: Span, message: Message): void;
}

export interface Rule {
  name: RuleName;
  /** Shown under each of its warnings. */
  reason: string;
  /** If given, `on.Call` gets only the calls of functions whose `keyOf` matches. */
  callees?: RegExp;
  on: { [Kind in Node['kind']]?: (pass: Pass, node: NodeOf<Kind>) => void };
}
