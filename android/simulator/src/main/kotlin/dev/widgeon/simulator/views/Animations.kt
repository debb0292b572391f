package dev.widgeon.simulator.views

import android.animation.AnimationHandler
import android.animation.ObjectAnimator
import org.robolectric.util.ReflectionHelpers

/** What this thread is animating. Up to API 34 an animator holds that weakly, and stops when it is collected. */
internal fun animatedObjects(): List<Any> =
    ReflectionHelpers.getField<List<Any?>>(AnimationHandler.getInstance(), "mAnimationCallbacks")
        .mapNotNull { (it as? ObjectAnimator)?.target }
