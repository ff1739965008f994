"use client";
import { useRouter } from "next/navigation";
import { useEffect } from "react";

/** Lets a test refresh the page without moving the focus. */
export function Refresh() {
  const router = useRouter();
  useEffect(() => void (window.refresh = () => router.refresh()), [router]);
  return null;
}
