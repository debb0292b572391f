package dev.widgeon.simulator

import android.animation.ObjectAnimator
import android.graphics.Paint
import org.junit.Assert.assertTrue
import org.junit.Test

internal class SteadyAnimatorTest : Sandbox() {
    @Test
    fun `an animation outlasts a garbage collection`() {
        val animator = ObjectAnimator.ofInt(Paint(), "alpha", 0, 255)
        System.gc()
        assertTrue(animator.target is Paint)
    }
}
