package dev.widgeon.simulator

import android.animation.ObjectAnimator
import org.robolectric.annotation.Implementation
import org.robolectric.annotation.Implements
import org.robolectric.annotation.RealObject
import org.robolectric.shadow.api.Shadow
import org.robolectric.shadows.ShadowValueAnimator
import org.robolectric.util.ReflectionHelpers.ClassParameter

/**
 * Keeps what it animates alive. Up to API 34 an animator holds it weakly, and nothing else holds a `StackView`'s
 * slider, so a garbage collection would leave a card half turned.
 */
@Implements(ObjectAnimator::class, maxSdk = 34)
public class SteadyAnimator : ShadowValueAnimator() {
    @RealObject private lateinit var animator: ObjectAnimator
    private var held: Any? = null

    @Implementation
    public fun setTarget(target: Any?) {
        held = target
        val argument = ClassParameter.from(Any::class.java, target)
        Shadow.directlyOn<Unit, ObjectAnimator>(animator, ObjectAnimator::class.java, "setTarget", argument)
    }
}
