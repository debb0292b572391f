package dev.widgeon.simulator

import android.animation.ObjectAnimator
import android.graphics.Paint
import dev.widgeon.simulator.views.animatedObjects
import org.junit.Assert.assertTrue
import org.junit.Test

internal class AnimationsTest : Sandbox() {
    @Test
    fun `what is being animated can be held`() {
        val paint = Paint()
        val animator = ObjectAnimator.ofInt(paint, "alpha", 0, 255).apply { start() }
        assertTrue(paint in animatedObjects())
        animator.cancel()
        assertTrue(paint !in animatedObjects())
    }
}
