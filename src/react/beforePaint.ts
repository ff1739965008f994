"use client";
import { useEffect, useLayoutEffect } from "react";

/** React 18 logs an error for `useLayoutEffect` on the server, where no effect runs anyway. */
export const useBeforePaint: typeof useLayoutEffect =
  typeof document === "undefined" ? useEffect : useLayoutEffect;
