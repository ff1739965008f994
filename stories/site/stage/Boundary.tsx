import { Component, type ReactNode } from "react";

interface BoundaryProps {
  /** When it changes, the children are tried again. */
  attempt: unknown;
  children: ReactNode;
}

interface BoundaryState {
  attempt?: unknown;
  message?: string;
}

/** Shows an error's message in place of the chart that threw it. */
export class Boundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = {};

  static getDerivedStateFromProps({ attempt }: BoundaryProps, state: BoundaryState): BoundaryState | null {
    return attempt === state.attempt ? null : { attempt, message: undefined };
  }

  static getDerivedStateFromError(error: unknown): BoundaryState {
    return { message: error instanceof Error ? error.message : String(error) };
  }

  override render(): ReactNode {
    const { message } = this.state;
    if (message === undefined) return this.props.children;
    return (
      <p role="alert" className="error">
        {message}
      </p>
    );
  }
}
